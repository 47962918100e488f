require "erb"
module Report
  @@rows = 0
  def self.bump = @@rows += 1
  def self.render = ERB.new(File.read("t.erb")).result(binding)
end
