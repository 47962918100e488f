load: [client.rb, use.rb]
run: |
  p Eu.new.o
findings:
  - client.rb:2 class-vars safe
