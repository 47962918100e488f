run: |
  p Encryptor.new.use_authenticated_message_encryption_everywhere
findings:
  - input.rb:4 rails-macros safe
