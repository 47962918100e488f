DB = Sequel.sqlite
DB.create_table(:t) { primary_key :id }
class T < Sequel::Model(:t)
  @@columns = []
  @@db = []
  def note = [@@columns << 1, @@db << 2]
end
