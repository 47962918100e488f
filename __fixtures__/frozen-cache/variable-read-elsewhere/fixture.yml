findings:
  - input.rb:7 frozen-cache refused used-elsewhere
