class Post < ActiveRecord::Base; end
class Publish
  include ActiveSupport::Callbacks
  define_callbacks :run
  set_callback :run, :before, :check
  set_callback :run, :after, :notify
  def call = run_callbacks(:run) { Post.create!(title: "a") }
  def check = (raise "dup" if post)
  def notify = p(post&.title)
  def post = @post ||= Post.find_by(title: "a")
end
