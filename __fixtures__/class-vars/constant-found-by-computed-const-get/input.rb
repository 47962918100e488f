class Level
  INFO = 1
  @@fallback = 9
  def self.for(name) = const_defined?(name.upcase) ? const_get(name.upcase) : -@@fallback
end
