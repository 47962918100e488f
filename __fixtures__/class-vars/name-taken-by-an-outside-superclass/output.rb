require "minitest"

class ImportTest < Minitest::Test
  module State
    class << self
      attr_accessor :run
    end
  end
  private_constant :State

  State.run = 0

  def setup
    State.run += 1
  end

  def test_first
    assert_equal 1, State.run
  end
end
