module Draft
  def self.included(base)
    base.class_eval do
      alias_method :initialize_frozen, :initialize

      def initialize(lines)
        @lines = lines
      end
    end
  end
end

class Bill
  def initialize(lines)
    @lines = lines
    freeze
  end

  def total = @total ||= @lines.sum

  include Draft
end
