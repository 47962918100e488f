class Level
  INFO = 1
  SHARED_FALLBACK = 9
  private_constant :SHARED_FALLBACK
  def self.for(name) = const_defined?(name.upcase) ? const_get(name.upcase) : -SHARED_FALLBACK
end
