module Settings
  def settings(**defaults)
    defaults.each { |k, v| define_singleton_method(k) { v } }
  end
end
class Job
  extend Settings

  module State
    class << self
      attr_accessor :retries
    end
  end
  private_constant :State

  State.retries = 0
  settings retries: 3
  def again = State.retries += 1
end
