run: 'a=A.new([]); p a.dup.add!(1).size, a.dup.size

  '
findings:
  - input.rb:8 frozen-cache refused no-initialize
