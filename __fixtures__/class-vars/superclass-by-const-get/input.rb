class Task
  @@count = 0
  def self.bump = @@count += 1
  def self.count = @@count
end
class Other < Object.const_get(:Task); end
