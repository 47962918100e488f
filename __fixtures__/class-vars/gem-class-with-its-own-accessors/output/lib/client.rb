class Client
  include Comparable
  attr_reader :id

  # Seconds to wait.
  @timeout = 10
  RETRIES = 3 # attempts
  @count = 0
  @all = []
  private_constant :RETRIES

  class << self
    attr_writer :count

    protected

    attr_writer :all
  end

  def self.timeout
    equal?(Client) ? @timeout : Client.timeout
  end

  def self.timeout=(value)
    equal?(Client) ? (@timeout = value) : (Client.timeout = value)
  end

  def self.count
    equal?(Client) ? @count : Client.count
  end

  def self.all
    equal?(Client) ? @all : Client.all
  end

  def self.reset!
    Client.count = 0
    Client.all = []
  end

  def initialize
    Client.count += 1
    Client.all << self
    @id = Client.count
  end

  def budget
    Client.timeout * RETRIES
  end
end
