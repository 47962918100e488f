class Post
  include ActiveModel::Validations
  attr_accessor :title, :mail
  RULE = Rule.new("mail")
  validates :mail, presence: true, if: RULE.condition
end
