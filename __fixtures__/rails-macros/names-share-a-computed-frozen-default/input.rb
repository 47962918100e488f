module Config
  mattr_accessor :signing_key, :verifying_key, default: Object.new.freeze
end
