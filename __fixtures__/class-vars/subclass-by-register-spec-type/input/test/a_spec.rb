describe "Db thing" do
  seed :users
end
