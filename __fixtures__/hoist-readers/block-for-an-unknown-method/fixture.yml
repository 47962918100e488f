run: |
  dsl = Node.new(2)
  def dsl.draw(&block) = instance_eval(&block)
  p Node.new(1).ids(dsl)
findings: []
