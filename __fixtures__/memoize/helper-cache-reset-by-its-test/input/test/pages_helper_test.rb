class PagesHelperTest < ActionView::TestCase
  def test_default
    @account = nil
    p account
  end
end
