module Config
  singleton_class.attr_accessor :signing_key
  @signing_key = Object.new.freeze
  singleton_class.attr_accessor :verifying_key
  @verifying_key = @signing_key
end
