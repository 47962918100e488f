require "erb"
module Report
  module State
    class << self
      attr_accessor :rows
    end
  end
  private_constant :State

  State.rows = 0
  def self.bump = State.rows += 1
  def self.render = ERB.new(File.read("t.erb")).result(binding)
end
