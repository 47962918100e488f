module SharedChecks
  extend ActiveSupport::Concern
  def match
    @match ||= [1, 2].find(&:even?)
  end
  included do
    describe "inner" do
      before { @match = nil }
      it("x") { p match }
    end
  end
end
class ATest < Minitest::Spec
  include SharedChecks
end
