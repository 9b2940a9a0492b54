require 'graphql'

# As in Rails, types/phrase_type.rb is loaded at the first use of Types::PhraseType.
def autoload_folder(namespace, folder)
  Dir.each_child(folder) do |entry|
    path = File.join(folder, entry)
    name = File.basename(entry, '.rb').split('_').map(&:capitalize).join

    if File.directory?(path)
      autoload_folder(namespace.const_set(name, Module.new), path)
    else
      namespace.autoload(name, path)
    end
  end
end

Dir.glob('app/*', base: __dir__) { |folder| autoload_folder(Object, File.join(__dir__, folder)) }

Seed.reset
