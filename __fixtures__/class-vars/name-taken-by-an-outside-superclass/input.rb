require "minitest"

class ImportTest < Minitest::Test
  @@run = 0

  def setup
    @@run += 1
  end

  def test_first
    assert_equal 1, @@run
  end
end
