# Usage: perl oai_server.pl RECORDS PORT
# Catmandu's OAI-PMH server over a file whose lines have an identifier, a datestamp and a title.
# The server wants a search engine for its store, and this one stands in for it.
use strict;
use warnings;

my ($records, $port);
BEGIN { ($records, $port) = splice @ARGV }

package Lessons {
    use Catmandu::Hits;

    sub bag    { shift }
    sub id_key {'_id'}

    sub search {
        my (undef, %search) = @_;
        my ($id)   = $search{cql_query} =~ /_id exact "(.*?)"/;
        my ($from) = $search{cql_query} =~ />= "(.*?)"/;
        open my $lines, '<:encoding(UTF-8)', $records or die "$records: $!";
        my @found = grep { $_->{datestamp} ge ($from // '') && $_->{_id} eq ($id // $_->{_id}) }
            map { chomp; my %row; @row{qw(_id datestamp title)} = split /\t/, $_, -1; \%row } <$lines>;
        my %page = (start => $search{start} // 0, limit => $search{limit}, total => scalar @found);
        return Catmandu::Hits->new(%page, hits => [splice @found, $page{start}, $page{limit}]);
    }
}

use Dancer;
use Dancer::Plugin::Catmandu::OAI;

{
    no warnings qw(once redefine);
    *Catmandu::store = sub { bless {}, 'Lessons' };
}

my $template = '<lom xmlns="http://ltsc.ieee.org/xsd/LOM"><general><title>'
    . '<string>[% title | xml %]</string></title></general></lom>';
open my $file, '>', 'lom.tt' or die "lom.tt: $!";
print {$file} $template;
close $file;

set server => '127.0.0.1', port => $port, charset => 'UTF-8', startup_info => 0, logger => 'null';
oai_provider '/oai',
    repositoryName       => 'Wexmoor',
    repositoryIdentifier => 'wexmoor.example',
    adminEmail           => 'ada@wexmoor.example',
    earliestDatestamp    => '2020-01-01T00:00:00Z',
    deletedRecord        => 'persistent',
    datestamp_field      => 'datestamp',
    limit                => 5,
    deleted              => sub { $_[0]{title} eq '' },
    template_options     => {INCLUDE_PATH => '.'},
    metadata_formats     => [{
        metadataPrefix    => 'lessons',
        metadataNamespace => 'http://ltsc.ieee.org/xsd/LOM',
        schema            => 'http://ltsc.ieee.org/xsd/lomv1.0/lom.xsd',
        template          => 'lom.tt',
    }];
dance;
