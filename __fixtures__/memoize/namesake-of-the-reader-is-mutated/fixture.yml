findings:
  - keyring.rb:7 memoize safe
