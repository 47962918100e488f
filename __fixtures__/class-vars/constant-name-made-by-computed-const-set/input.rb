class Status
  @@default = :draft
  %w[default active].each { |n| const_set(n.upcase, n) }
  def d = @@default
end
