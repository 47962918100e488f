LIMIT = 99

class Quota
  @@limit = 5

  def both = [@@limit, LIMIT]
end
