class Client
  include Comparable

  module ClassState
    class << self
      attr_accessor :timeout, :count, :all
    end
  end
  private_constant :ClassState

  attr_reader :id

  # Seconds to wait.
  ClassState.timeout = 10
  RETRIES = 3 # attempts
  ClassState.count = 0
  ClassState.all = []
  private_constant :RETRIES

  def self.timeout
    ClassState.timeout
  end

  def self.timeout=(value)
    ClassState.timeout = value
  end

  def self.count
    ClassState.count
  end

  def self.all
    ClassState.all
  end

  def self.reset!
    ClassState.count = 0
    ClassState.all = []
  end

  def initialize
    ClassState.count += 1
    ClassState.all << self
    @id = ClassState.count
  end

  def budget
    ClassState.timeout * RETRIES
  end
end
