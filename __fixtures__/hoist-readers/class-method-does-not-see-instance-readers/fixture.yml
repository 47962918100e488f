run: |
  p Ticket.pairs([1, 2])
findings: []
