require "minitest"

class ImportTest < Minitest::Test
  @shared_run = 0

  class << self
    attr_accessor :shared_run
  end

  def setup
    ImportTest.shared_run += 1
  end

  def test_first
    assert_equal 1, ImportTest.shared_run
  end
end
