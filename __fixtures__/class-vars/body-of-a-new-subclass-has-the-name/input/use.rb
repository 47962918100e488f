Eu = Client.define do
  @options = [1, 2, 3]
end
