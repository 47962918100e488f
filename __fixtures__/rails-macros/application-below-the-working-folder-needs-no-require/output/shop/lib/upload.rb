class Upload
  class_attribute :root, instance_predicate: false
end
