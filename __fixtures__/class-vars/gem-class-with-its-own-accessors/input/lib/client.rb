class Client
  include Comparable
  attr_reader :id

  # Seconds to wait.
  @@timeout = 10
  @@retries = 3 # attempts
  @@count = 0
  @@all = []

  def self.timeout
    @@timeout
  end

  def self.timeout=(value)
    @@timeout = value
  end

  def self.count
    @@count
  end

  def self.all
    @@all
  end

  def self.reset!
    @@count = 0
    @@all = []
  end

  def initialize
    @@count += 1
    @@all << self
    @id = @@count
  end

  def budget
    @@timeout * @@retries
  end
end
