require "active_model"
class Signup
  include ActiveModel::Validations
  attr_reader :terms
  validates :terms, acceptance: true
  def initialize(terms)
    @terms = terms
  end
  def gate = -> { terms }
end
