class Spec
  def self.keys = @@defaults.keys
end
