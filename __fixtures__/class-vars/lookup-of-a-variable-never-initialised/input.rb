class Parser
  def self.default
    @@default ||= :strict
  end
end

class Lax < Parser; end
