run: |
  p Ticket.draw, Ticket.new.redraw
findings:
  - input.rb:2 class-vars safe
