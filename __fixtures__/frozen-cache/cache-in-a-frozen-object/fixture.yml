run: |
  lines = Probe.new(nil)
  bill = Bill.new(lines)
  begin
    p bill.top, bill.top, bill.frozen?, lines.calls
  rescue FrozenError
    puts "frozen"
  end
prints: |
  nil
  nil
  true
  1
findings:
  - input.rb:8 frozen-cache safe
