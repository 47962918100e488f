run: 'Client.new; p Client.count, Client.all.size, Client.new.budget; Client.reset!

  '
findings:
  - lib/client.rb:6 class-vars safe
  - lib/client.rb:7 class-vars safe
  - lib/client.rb:8 class-vars safe
  - lib/client.rb:9 class-vars safe
