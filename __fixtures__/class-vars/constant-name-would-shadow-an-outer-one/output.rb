LIMIT = 99

class Quota
  SHARED_LIMIT = 5
  private_constant :SHARED_LIMIT

  def both = [SHARED_LIMIT, LIMIT]
end
