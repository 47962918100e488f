class Status
  SHARED_DEFAULT = :draft
  private_constant :SHARED_DEFAULT
  %w[default active].each { |n| const_set(n.upcase, n) }
  def d = SHARED_DEFAULT
end
