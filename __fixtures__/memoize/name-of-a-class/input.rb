class Command
  def self.base_name
    @base_name ||= name&.split("::")&.first
  end
end
