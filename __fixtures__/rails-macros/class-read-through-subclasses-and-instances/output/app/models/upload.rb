class Upload
  class_attribute :root, instance_predicate: false
  self.root = "/files"

  def path = "#{root}/a"
end

class Avatar < Upload; end
