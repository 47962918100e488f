run: |
  module Registry
    ROWS = []
    def self.find_by(kind:) = ROWS.find { |row| row == kind }
    def self.create!(kind:) = (ROWS << kind).last
  end
  Harbour.seed
  p Harbour.main
findings:
  - input.rb:3 memoize unsafe retry-process
