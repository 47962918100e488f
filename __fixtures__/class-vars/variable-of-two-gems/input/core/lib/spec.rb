class Spec
  @@defaults = { name: nil }.freeze
end
