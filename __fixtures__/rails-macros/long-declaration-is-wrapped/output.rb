require 'active_support/core_ext/class/attribute'

class Encryptor
  class_attribute :use_authenticated_message_encryption_everywhere,
                  instance_writer: false, instance_predicate: false, default: :aes_256_gcm
end
