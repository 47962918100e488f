require "forwardable"
class A
  extend Forwardable
  def_delegators :@rows, :<<, :push
  def initialize = @rows = []
  def top = @top ||= @rows.first
end
