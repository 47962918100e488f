findings:
  - app/client.rb:2 class-vars safe
