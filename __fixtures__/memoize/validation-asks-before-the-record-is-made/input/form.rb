require "active_model"
class User < ActiveRecord::Base; end
class Form
  include ActiveModel::Validations
  validate { errors.add(:base, "taken") if user }
  def initialize(n) = @n = n
  def save = valid? && User.create!(name: @n) && true
  def user = @user ||= User.find_by(name: @n)
end
