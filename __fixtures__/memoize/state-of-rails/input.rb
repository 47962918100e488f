class Current < ActiveSupport::CurrentAttributes
  attribute :member
end

module Shop
  mattr_accessor :config
end

class Form
  include ActiveModel::Attributes
  attribute :code
  class_attribute :limit
  delegate :voucher, to: :@cart

  def team = @team ||= Current.member&.team
  def owner = @owner ||= current_user&.id
  def agent = @agent ||= request.env["agent"]
  def broken? = @broken ||= errors.any?
  def coupon = @coupon ||= code&.upcase
  def capped? = @capped ||= self.class.limit.nil?
  def key = @key ||= Shop.config&.key
  def discount = @discount ||= voucher&.amount
  def live? = @live ||= Rails.env.production?
end
