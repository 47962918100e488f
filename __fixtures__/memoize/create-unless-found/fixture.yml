run: |
  class Profile
    ROWS = []
    def self.create!(row) = ROWS << row
    def self.find_by(email:) = ROWS.find { |row| row[:email] == email }
  end
  p Onboarding.new("a@example.org").call
findings:
  - input.rb:14 memoize unsafe retry-caller
