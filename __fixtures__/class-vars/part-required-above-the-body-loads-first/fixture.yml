run: |
  p Ticket::FIRST, Ticket.new.skip
findings:
  - ticket/numbers.rb:2 class-vars safe
