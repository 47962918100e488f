require 'active_support/core_ext/class/attribute'

class Encryptor
  cattr_accessor :use_authenticated_message_encryption_everywhere, instance_writer: false, default: :aes_256_gcm
end
