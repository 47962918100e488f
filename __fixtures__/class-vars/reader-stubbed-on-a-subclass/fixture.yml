findings:
  - lib/client.rb:2 class-vars safe
